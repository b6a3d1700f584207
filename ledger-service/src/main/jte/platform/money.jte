@import org.pitledger.service.platform.pages.Figures
@param Long cents
@param boolean signed = false
<span class="money${cents == null || cents == 0 ? " nil" : cents < 0 ? " minus" : ""}">${signed ? Figures.signed(cents) : Figures.dollars(cents)}</span>