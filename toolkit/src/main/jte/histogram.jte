@import org.rubric.toolkit.text.Display
@import org.rubric.toolkit.rules.Chart
@param Chart chart
<figure>
  <figcaption>${chart.title()}</figcaption>
  <ol class="histogram">
    @for(int i = 0; i < chart.bars().size(); i++)
      !{var bar = chart.bars().get(i);}
      <li title="${bar.label()}: ${Display.number(bar.count())}">
        <div class="stack">
          <span>${bar.count() == 0 ? "" : Display.number(bar.count())}</span>
          <div class="bar" style="height: ${chart.percent(bar)}%"></div>
        </div>
        <div class="tick">${chart.tick(i)}</div>
      </li>
    @endfor
  </ol>
</figure>
