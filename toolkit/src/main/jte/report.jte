@import java.util.Map
@import org.rubric.toolkit.text.Display
@import org.rubric.toolkit.report.ComparisonContents
@import org.rubric.toolkit.report.Contents
@import org.rubric.toolkit.report.Document
@param Document report
@param String style
@param String script
@param String listTitle
@param String findings
!{var labels = report instanceof Contents own ? own.formLabels() : Map.<String, String>of();}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${report.name()}: Rubric report</title>
<style>$unsafe{style}</style>
</head>
<body>
<header>
  <div>
    <p class="kind">${report.kind()} ${report instanceof Contents ? "report" : "amendment"}</p>
    <h1>${report.name()}</h1>
    @if(report instanceof ComparisonContents compared)
      <p>From ${compared.before()} to ${compared.after()}</p>
    @endif
    <p>Run as of ${report.now().toString()} with Rubric ${report.version()}</p>
  </div>
</header>
<nav aria-label="Sections">
  <a href="#summary">Summary</a> <a href="#findings">${listTitle}</a> <a href="#rules">Rules</a>
  @if(report instanceof Contents run && !run.problems().isEmpty())
    <a href="#problems">Problems</a>
  @endif
  <a href="#inputs">Inputs</a>
</nav>
<main>
<section id="summary" aria-label="Summary">
  <dl class="figures">
    @for(var figure : report.figures().entrySet())
      <div><dt>${figure.getKey()}</dt><dd>${Display.number(figure.getValue())}</dd></div>
    @endfor
  </dl>
  @if(report instanceof Contents run && !run.agreements().isEmpty())
    @template.agreement(agreements = run.agreements())
  @endif
  <div class="charts">
    @for(var chart : report.charts())
      @if(chart.isHistogram())
        @template.histogram(chart = chart)
      @else
        @template.chart(chart = chart, labels = chart.filter().equals("Form") ? labels : Map.of())
      @endif
    @endfor
  </div>
</section>

<section id="findings">
  <h2 tabindex="-1">${listTitle}</h2>
  <noscript><p>This list needs JavaScript. The Excel report has the same list.</p></noscript>
  <form id="filters" class="controls" role="search">
    <label class="search">Search <input id="search" type="search" placeholder="Subject, item, message or value"></label>
    <button id="clear" type="button">Clear</button>
  </form>
  <div class="pager">
    <p id="shown" role="status"></p>
    <button id="previous" type="button">Previous</button>
    <button id="next" type="button">Next</button>
  </div>
  <div class="sheet"><table id="list"><thead><tr></tr></thead><tbody></tbody></table></div>
</section>

@if(report instanceof Contents run)
  @template.rules(report = run)
  @if(!run.problems().isEmpty())
    @template.problems(problems = run.problems())
  @endif
@elseif(report instanceof ComparisonContents compared)
  @template.amendment(changes = compared.declarations())
@endif

<section id="inputs">
  <h2>Inputs</h2>
  @for(var note : report.notes())
    <p><strong>Note:</strong> ${note}</p>
  @endfor
  <div class="sheet">
    <table>
      <thead><tr><th>File</th><th>SHA-256</th></tr></thead>
      <tbody>
        @for(var input : report.inputs())
          <tr><td>${input.path()}</td><td class="code">${input.sha256()}</td></tr>
        @endfor
      </tbody>
    </table>
  </div>
</section>
</main>
<script id="data" type="application/json">$unsafe{findings}</script>
<script>$unsafe{script}</script>
</body>
</html>
