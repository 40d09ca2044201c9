@import snoek.report.page.Assets
@import snoek.report.page.Attachment
@import snoek.report.page.Frame
@param Frame frame
<section id="downloads" class="scripted screen">
<h2>Downloads</h2>
<p>The tables behind this page are inside it, as CSV with every digit.</p>
<p class="buttons">
@for(Attachment table : frame.attachments())
<button type="button" data-download="${table.name()}" data-part="${!table.isWhole()}">${table.name()}@if(!table.isWhole()) (part)@endif</button>
@endfor
</p>
</section>
<section id="provenance">
<h2>What made this page</h2>
<details class="screen"><summary>Charts by Apache ECharts, under the Apache License 2.0</summary><pre>${Assets.licences()}</pre></details>
<dl class="made">
<dt>Version</dt><dd>snoek ${frame.made("version")}</dd>
<dt>Command</dt><dd><code>${frame.made("command")}</code></dd>
<dt>Seed</dt><dd>${frame.made("seed")}</dd>
</dl>
<table class="hashes">
<thead><tr><th class="words" scope="col">Input</th><th class="words" scope="col">SHA-256</th></tr></thead>
<tbody>
@for(var input : frame.inputs().entrySet())
<tr><td class="words">${input.getKey()}</td><td class="words"><code>${input.getValue()}</code></td></tr>
@endfor
</tbody>
</table>
</section>
