@import java.util.List
@import snoek.report.page.Cell
@param List<String> sentences
@param List<Cell> figures
@for(String sentence : sentences)
<p class="lead">${sentence}</p>
@endfor
<div class="tiles">
@for(Cell figure : figures)
<p><strong>${figure.text()}</strong><span>${figure.note()}</span></p>
@endfor
</div>
