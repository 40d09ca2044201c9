@import java.util.List
@param List<String> notes
@param String style
@param String label
!{int shown = notes.size() > 6 ? 4 : notes.size();}
@if(shown > 0)
<ul class="${style}">
@for(String note : notes.subList(0, shown))
<li><strong>${label}</strong>${note}</li>
@endfor
</ul>
@endif
@if(shown < notes.size())
<details><summary>${notes.size() - shown} more</summary>
<ul class="${style}">
@for(String note : notes.subList(shown, notes.size()))
<li><strong>${label}</strong>${note}</li>
@endfor
</ul>
</details>
@endif
