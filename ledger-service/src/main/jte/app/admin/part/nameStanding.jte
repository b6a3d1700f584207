@import org.pitledger.service.names.ListedName
@param org.pitledger.service.names.NameList list
@param ListedName name
@if(name.status() == ListedName.Status.MERGED)
  @template.platform.badge("plain", "Merged into " + name.mergedInto())
@elseif(name.status() == ListedName.Status.RETIRED)
  @template.platform.badge("plain", "Retired")
@else
  !{var alike = list.lookAlikesOf(name);}
  @template.platform.badge(alike.isEmpty() ? "good" : "warn", alike.isEmpty() ? "In use" : "Looks like " + alike.get(0).label())
@endif
