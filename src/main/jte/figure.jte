@param String name
@param String title
<section id="${name}" class="scripted">
<h2>${title}</h2>
<div data-figure="${name}"></div>
</section>
