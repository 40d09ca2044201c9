@import snoek.report.page.Frame
@param Frame frame
@if(!frame.failures().isEmpty() || !frame.remarks().isEmpty() || !frame.inputWarnings().isEmpty())
<div class="weaknesses" id="weaknesses">
<h3>What weakens the answer</h3>
@template.notes(notes = frame.failures(), style = "failures", label = "Failed: ")
@template.notes(notes = frame.remarks(), style = "remarks", label = "")
@template.notes(notes = frame.inputWarnings(), style = "warnings", label = "In the input: ")
</div>
@endif
