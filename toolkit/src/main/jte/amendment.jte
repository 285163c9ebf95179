@import java.util.List
@import org.rubric.toolkit.report.DeclarationChange
@param List<DeclarationChange> changes
<section id="rules">
  <h2>Rules and design</h2>
  @if(changes.isEmpty())
    <p>No rule and no part of the design differs.</p>
  @else
    <div class="sheet">
      <table>
        <thead><tr><th>Change</th><th>Kind</th><th>Name</th><th>Old</th><th>New</th></tr></thead>
        <tbody>
          @for(var each : changes)
            <tr>
              <td><span class="status ${each.change().word()}">${each.change().word()}</span></td>
              <td>${each.kind()}</td>
              <th scope="row">${each.title()}</th>
              <td class="code">${String.join("\n", each.before())}</td>
              <td class="code">${String.join("\n", each.after())}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
</section>
