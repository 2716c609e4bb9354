namespace Base64Gen.Integration.Tests;

// snippet: ids-declarations
[Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
public readonly partial record struct UserId(Guid Value); // user_01h455vb4pex5vsknk084sn02q

[Alphabet(Preset.Base32Crockford), EncodedId(Prefix = "ORD-", MinLength = 6, CheckSymbols = 1)]
public readonly partial record struct OrderId(long Value); // ORD-00YGJ06

[Alphabet(Preset.Base62), RandomCode(30, Prefix = "acme_", CheckSymbols = 6)]
static partial class ApiKey; // acme_h3Kq9ZtB0xWm7RfJa2TdLu5HsNc1Yg4IEDJe

[Alphabet(Preset.Base32Crockford), RandomCode(18, CheckSymbols = 2, GroupLength = 5)]
static partial class LicenceKey; // 7Q4ZK-9M2XH-3TB8W-5RD8N
// end snippet
