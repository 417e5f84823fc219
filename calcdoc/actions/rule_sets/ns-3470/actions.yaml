# Only the bracing chapter's fastener values are known for NS 3470, so loads are given as design values.
name: NS 3470
work: ns3470
country: "NO"
era: ns3470
withdrawn: 2010-04-01
factors: {}
