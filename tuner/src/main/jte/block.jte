@import antrace.tuner.page.Block
@import antrace.tuner.page.Figure
@import antrace.tuner.page.Picker
@import antrace.tuner.page.Table
@param Block block
<%-- watch.js finds a block again by its data-key. --%>
@if(block instanceof Block.Section section)
<h2 id="${section.id()}" data-key="${section.id()}">${section.title()}</h2>
@elseif(block instanceof Block.Text text)
<p class="${text.style()}">${text.text()}</p>
@elseif(block instanceof Block.Listing listing)
<div class="listing"><pre>${listing.text()}</pre><button type="button">Copy</button></div>
@elseif(block instanceof Block.Fold fold)
<details data-key="${fold.key()}">
<summary>${fold.summary()}</summary>
@for(Block inner : fold.blocks())@template.block(inner)@endfor
</details>
@elseif(block instanceof Block.Gallery gallery)
<div class="gallery" data-key="${gallery.title()}">
<h3>${gallery.title()}</h3>
<p class="caption">${gallery.caption()}</p>
<div class="small">@for(Figure inner : gallery.figures())@template.block(inner)@endfor</div>
</div>
@elseif(block instanceof Block.Part part)
<div class="part" data-key="${part.key()}" data-when='${part.when().json()}' hidden="${!part.when().holdsAtFirst()}">
@for(Block inner : part.blocks())@template.block(inner)@endfor
</div>
@elseif(block instanceof Picker picker)
<div class="picker" data-key="picker">
@for(Picker.Menu menu : picker.menus())
<label data-key="${menu.name()}">${menu.name()} <select name="${menu.name()}"><option value="">All</option>
@for(var option : menu.options().entrySet())<option value="${option.getKey()}" data-key="${option.getKey()}" data-when='${option.getValue().json()}'>${option.getKey()}</option>@endfor
</select></label>
@endfor
</div>
@elseif(block instanceof Figure figure)
<figure data-key="${figure.id()}">
<header><h3>${figure.title()}</h3><button type="button">SVG</button></header>
<div id="${figure.id()}" class="chart" role="img" aria-label="${figure.title()}" data-figure='${figure.json()}'></div>
@if(!figure.caption().isEmpty())<figcaption>${figure.caption()}</figcaption>@endif
</figure>
@elseif(block instanceof Table table)
@template.table(table)
@endif
