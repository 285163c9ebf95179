@import org.rubric.toolkit.text.Display
@import org.rubric.toolkit.report.Contents
@import org.rubric.toolkit.report.RuleResult
@param Contents report
<section id="rules" class="paged">
  <h2>Rules</h2>
  <div class="controls" role="group" aria-label="Rules shown">
    <label class="search">Search the rules <input type="search" placeholder="Name, action, form or item"></label>
    @for(var status : RuleResult.Status.values())
      <label class="choice"><input type="checkbox" value="${status.name()}" checked>
        <span class="status ${status.name()}">${status.words()}</span> ${Display.number(report.rulesThat(status))}</label>
    @endfor
  </div>
  @template.pager()
  <div class="sheet">
    <table>
      <thead><tr><th>Rule</th><th>Status</th><th>Action</th><th class="number">Outcomes</th><th class="number">Errors</th><th>Text</th></tr></thead>
      <tbody>
        @for(var result : report.rules())
          <tr data-status="${result.status().name()}">
            <th scope="row">
              @if(result.outcomes() + result.errors() > 0)
                <button type="button" class="link" data-filter="Rule" value="${result.rule().name()}">${result.rule().name()}</button>
              @else
                ${result.rule().name()}
              @endif
            </th>
            <td><span class="status ${result.status().name()}">${result.status().words()}</span></td>
            <td>${result.rule().action()}</td>
            <td class="number">${Display.number(result.outcomes())}</td>
            <td class="number">${Display.number(result.errors())}</td>
            <td><div class="code long">${result.rule().text()}</div></td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
</section>
