@import snoek.report.page.CohortView
@import snoek.report.page.Grid
@param CohortView view
@template.layout(frame = view.frame(), kind = "Length cohort analysis", subtitle = "Numbers and fishing mortality by length, and Thompson and Bell's prediction of yield.", answer = @`
@template.status(sentences = view.sentences(), figures = view.figures())
<p>The method takes the stock to be in a steady state, and gives no standard errors. Recruitment doesn't fall with biomass in it, so it says nothing of whether enough spawners are left.</p>
`, content = @`
@template.figure(name = "classes", title = "Length classes")
@template.figure(name = "yield", title = "Thompson and Bell curve")
<section id="estimates">
<h2>Estimates</h2>
@if(!view.allCompared())
@template.grid(grid = view.overview())
@else
<div class="${view.severalCases() ? "wide" : "narrow"}">
@for(Grid grid : view.estimates())
@template.grid(grid = grid)
@endfor
</div>
@endif
</section>
`)
