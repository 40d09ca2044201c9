@import gg.jte.Content
@import snoek.report.page.Assets
@import snoek.report.page.Frame
@param Frame frame
@param String kind
@param String subtitle
@param Content answer
@param Content content
@param Content evidence = null
<%-- The tables and scripts are streamed in after this, so html and body are left for the browser to close. --%>
$unsafe{"<!DOCTYPE html>\n<html lang=\"en\">"}
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${frame.title()}</title>
$unsafe{"<style>\n" + Assets.styles() + "</style>"}
</head>
<main data-about="${frame.about()}">
<header>
<p class="kind">${kind}</p>
<h1>${frame.title()}</h1>
<p class="subtitle">${subtitle}</p>
@if(!frame.failures().isEmpty())
<p class="banner"><strong>Not to be trusted.</strong> Part of the calculation failed: see <a href="#weaknesses">what weakens the answer</a>.</p>
@endif
@if(frame.provenance().equals("simulated"))
<p class="banner"><strong>Simulated data.</strong> No figure here is the state of a real stock.</p>
<style>@page { @top-center { content: "Simulated data: not the state of a real stock"; } }</style>
@elseif(frame.provenance().equals("partly_assumed"))
<p class="banner"><strong>Partly assumed data.</strong> Some of the data were not observed, and the results rest on them.</p>
<style>@page { @top-center { content: "Partly assumed data"; } }</style>
@endif
<nav aria-label="Sections"></nav>
</header>
<section id="answer">
<h2>The answer</h2>
${answer}
@template.weaknesses(frame = frame)
${evidence}
</section>
<noscript><p class="aside">The charts need JavaScript. The sentences and tables here do not.</p></noscript>
<div>
<form class="choosers scripted">
@for(Frame.Chooser chooser : frame.choosers())
<label hidden="${chooser.options().size() < 2}">${chooser.label()} <select name="${chooser.name()}">
@for(var option : chooser.options().entrySet())
<option value="${option.getKey()}">${option.getValue()}</option>
@endfor
</select></label>
@endfor
</form>
@for(String omission : frame.omissions())
<p class="aside omission">${omission}</p>
@endfor
${content}
</div>
@template.provenance(frame = frame)
</main>
