@import org.pitledger.service.disputes.Dispute
@param Dispute dispute
@template.desk.part.status(id = dispute.settlement() == null ? dispute.status().id() : dispute.settlement().outcome().id())
