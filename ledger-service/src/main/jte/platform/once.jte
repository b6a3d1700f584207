@param org.pitledger.service.platform.pages.Form form
<%-- The same in each sending of one form. A controller that names its record after it stores a double click once. --%>
<input type="hidden" name="once" value="${form.has("once") ? form.text("once") : java.util.UUID.randomUUID().toString()}">
