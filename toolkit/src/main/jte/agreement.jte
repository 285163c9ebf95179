@import java.util.List
@import org.rubric.toolkit.run.reconcile.Agreement
@import org.rubric.toolkit.run.reconcile.Reconciliation
@import org.rubric.toolkit.text.Display
@param List<Agreement> agreements
<figure class="agreement">
  <figcaption>Agreement with Vault</figcaption>
  <table>
    @for(var agreement : agreements)
      <tr>
        <th scope="row">${agreement.title()}</th>
        <td class="number">
          @if(agreement.compared() == 0)
            Nothing to compare
          @else
            <strong>${Display.number(agreement.agree())} of ${Display.number(agreement.compared())}</strong> agree
          @endif
        </td>
        <td class="remarks">${String.join(" ", agreement.remarks())}</td>
      </tr>
    @endfor
  </table>
  <p>
    ${Reconciliation.CAUTION}
    @if(agreements.stream().anyMatch(each -> each.differ() > 0))
      <button type="button" class="link" data-filter="Action" value="${Reconciliation.DIFFERENCE}">Show the differences</button>
    @endif
  </p>
</figure>
