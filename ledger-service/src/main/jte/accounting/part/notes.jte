@import java.util.List
@param List<String> notes
@for(String note : notes)
  @template.part.notice(tone = "warn", content = @`${note}`)
@endfor
