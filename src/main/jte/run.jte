@import snoek.report.page.Grid
@import snoek.report.page.RunView
@param RunView view
@template.layout(frame = view.frame(), kind = view.tuned() ? "Tuning of a harvest rule" : "Test of harvest rules", subtitle = view.subtitle(), answer = @`
@for(String sentence : view.lead())
<p class="lead">${sentence}</p>
@endfor
<ul class="points">
@for(String sentence : view.details())
<li>${sentence}</li>
@endfor
</ul>
`, evidence = @`
<div id="summary">
@template.grid(grid = view.summary())
</div>
<p class="aside terms">${view.terms()}</p>
!{Grid requirements = view.requirements();}
@if(!requirements.rows().isEmpty())
<details id="requirements" class="unfolds"><summary>Each requirement, rule by rule</summary>
@template.grid(grid = requirements)
</details>
@endif
`, content = @`
@template.figure(name = "risk", title = "Risk table")
@template.figure(name = "trade-off", title = "Catch against risk")
@template.figure(name = "spread", title = "Spread of outcomes")
@template.figure(name = "fans", title = "Biomass and TAC")
@template.figure(name = "kobe", title = "Kobe plot")
@template.figure(name = "assumptions", title = "Which assumption matters")
@template.figure(name = "trials", title = "Robustness trials")
@if(view.tuned())
@template.figure(name = "tuning", title = "The tuning")
@endif
`)
