@import java.util.List
@param List<String> notes
@for(String note : notes)
  @template.platform.notice(tone = "warn", content = @`${note}`)
@endfor
