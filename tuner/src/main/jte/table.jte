@import antrace.tuner.page.Table
@import java.util.List
@param Table table
!{var numeric = table.numeric();}
<div class="table" data-key="${table.id()}">
<header><h3>${table.title()}</h3><button type="button" class="export">CSV</button></header>
<div class="scroll">
<table data-name="${table.id()}">
<thead><tr>@for(int i = 0; i < numeric.size(); i++)<th scope="col" class="${numeric.get(i) ? "n" : null}"><button type="button">${table.headings().get(i)}</button></th>@endfor</tr></thead>
<tbody>
@for(List<String> row : table.rows())
<tr>@for(int i = 0; i < row.size(); i++)<td class="${numeric.get(i) ? "n" : row.get(i).length() > 50 ? "long" : null}">${row.get(i)}</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
@if(!table.caption().isEmpty())<p class="caption">${table.caption()}</p>@endif
</div>
