<div class="pager">
  <p role="status"></p>
  <button type="button">Previous</button>
  <button type="button">Next</button>
</div>
