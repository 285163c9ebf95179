@import java.util.List
@import org.rubric.syntax.Diagnostic
@param List<Diagnostic> problems
<section id="problems" class="paged">
  <h2>Problems in the rules</h2>
  <p>A rule with an error was left out of the run. <code>rubric check</code> also looks for rules that run but are wrong.</p>
  <div class="controls">
    <label class="search">Search the problems <input type="search" placeholder="Rule, code or message"></label>
  </div>
  @template.pager()
  <div class="sheet">
    <table>
      <thead><tr><th>Severity</th><th>Code</th><th>Rule</th><th>Message</th><th>Place</th></tr></thead>
      <tbody>
        @for(var problem : problems)
          <tr>
            <td><span class="status ${problem.severityName()}">${problem.severityName()}</span></td>
            <td class="short">${problem.code()}</td>
            <td>${problem.rule()}</td>
            <td class="prose">${problem.sentence()}</td>
            <td class="prose">${problem.span().place()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
</section>
