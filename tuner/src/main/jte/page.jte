@import antrace.tuner.page.Block
@import antrace.tuner.page.Page
@param Page page
@param boolean isLive
!{var sections = page.sections();}
!{int section = 0;}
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
@for(Block block : page.blocks())
@if(block instanceof Block.Section heading)
@if(section == 0)
<nav>@for(int i = 0; i < sections.size(); i++)<a href="#section-${i}">${sections.get(i)}</a>@endfor</nav>
@endif
<h2 id="section-${section++}">${heading.title()}</h2>
@else
@template.block(block)
@endif
@endfor
</main>
<script>$unsafe{page.scripts(isLive)}</script>
</body>
</html>
