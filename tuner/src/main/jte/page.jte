@import antrace.tuner.page.Block
@import antrace.tuner.page.Page
@param Page page
@param boolean isLive
!{int opening = page.opening();}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:$unsafe{isLive ? "; connect-src 'self'" : ""}">
<link rel="icon" href="data:,">
<title>${page.title()} - AntRace</title>
<style>$unsafe{page.styles()}</style>
</head>
<body>
<main>
<h1>${page.title()}</h1>
@for(int i = 0; i < page.blocks().size(); i++)
@if(i == opening)
<nav data-key="nav">@for(Block.Section section : page.sections())<a href="#${section.id()}" data-key="${section.id()}">${section.title()}</a>@endfor</nav>
@endif
@template.block(page.blocks().get(i))
@endfor
</main>
<script>$unsafe{page.scripts(isLive)}</script>
</body>
</html>
