@import org.pitledger.service.surveillance.disputes.Dispute
@param Dispute dispute
@template.surveillance.desk.part.status(id = dispute.settlement() == null ? dispute.status().id() : dispute.settlement().outcome().id())
