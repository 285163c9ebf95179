@import java.util.Map
@import org.rubric.toolkit.text.Display
@import org.rubric.toolkit.rules.Chart
@param Chart chart
@param Map<String, String> labels
!{var drawn = chart.filter().isEmpty() ? chart.bars() : chart.bars().stream().limit(10).toList();}
!{var rest = chart.bars().stream().skip(drawn.size()).toList();}
<figure>
  <figcaption>${chart.title()}</figcaption>
  <table>
    @for(var bar : drawn)
      <tr>
        <th scope="row">
          @if(chart.filter().isEmpty())
            ${bar.label()}
          @else
            !{var text = labels.containsKey(bar.label()) ? labels.get(bar.label()) + " (" + bar.label() + ")" : bar.label();}
            <button type="button" data-filter="${chart.filter()}" value="${bar.label()}" title="${text}">${text}</button>
          @endif
        </th>
        <td class="track"><div class="bar" style="width: ${chart.percent(bar)}%"></div></td>
        <td class="number">${Display.number(bar.count())}</td>
      </tr>
    @endfor
  </table>
  @if(!rest.isEmpty())
    <p>And ${Display.number(rest.stream().mapToLong(Chart.Bar::count).sum())} more in ${Display.count(rest.size(), "other")}.</p>
  @endif
</figure>
