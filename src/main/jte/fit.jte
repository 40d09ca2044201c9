@import snoek.report.page.FitView
@import snoek.report.page.Grid
@param FitView view
@template.layout(frame = view.frame(), kind = view.diagnosed() ? "Diagnostics of an assessment" : "Stock assessment", subtitle = view.subtitle(), answer = @`
@template.status(sentences = view.sentences(), figures = view.figures())
@template.notes(notes = view.mainFindings(), style = "points", label = "")
`, content = @`
@if(view.diagnosed())
<section id="tests">
<h2>Tests</h2>
@template.grid(grid = view.findings())
</section>
@template.figure(name = "retrospective", title = "Retrospectives")
@template.figure(name = "profiles", title = "Likelihood profiles")
@template.figure(name = "hindcast", title = "Hindcasts")
@template.figure(name = "recovery", title = "Jitter and self-test")
@endif
@if(view.severalCases())
<section id="cases">
<h2>The cases</h2>
<p>A lower nll or AIC is a better fit, but only between cases with the same data, weights, likelihoods, priors and recruitment sigma.</p>
@template.grid(grid = view.overview())
<div data-figure="cases"></div>
</section>
@endif
@template.figure(name = "biomass", title = "Biomass and catch")
@template.figure(name = "monitor", title = "Management Monitor Graph")
@template.figure(name = "indices", title = "Fits to the indices")
@template.figure(name = "compositions", title = "Fits to the compositions")
@if(view.ageStructured())
@template.figure(name = "recruitment", title = "Recruitment")
@template.figure(name = "structure", title = "Selectivity, yield and size")
@endif
@if(view.frame().has("draws.csv"))
@template.figure(name = "draws", title = "Uncertainty")
@endif
@if(!view.diagnosed() && view.frame().has("diagnostics.csv"))
<section id="tests">
<h2>The chains</h2>
<div data-figure="traces"></div>
<details><summary>Every test of convergence</summary>
@template.grid(grid = view.findings())
</details>
</section>
@endif
<section id="estimates">
<h2>Estimates</h2>
<p>Each is followed by its standard error, from the Hessian. A parameter on a bound, or one that the data leave undetermined, is marked and has none.
@if(!view.allCompared())
The first ${view.compared()} cases are shown; estimates.csv in the result's folder holds them all.
@endif
</p>
<div class="${view.severalCases() ? "wide" : "columns"}">
@for(Grid grid : view.estimates())
@template.grid(grid = grid)
@endfor
</div>
!{Grid fixed = view.fixed();}
@if(!fixed.rows().isEmpty())
<details><summary>Fixed numbers, and any others without a standard error</summary>
<div class="narrow">
@template.grid(grid = fixed)
</div>
</details>
@endif
</section>
`)
