namespace Base64Gen.Api.Tests.Ids;

[Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
internal readonly partial record struct UserId(Guid Value);

[Alphabet(Preset.Base32Crockford), EncodedId(Prefix = "ORD-", MinLength = 6, CheckSymbols = 1)]
internal readonly partial record struct OrderId(long Value);

/// <summary>Its prefix and some of its symbols are escaped in JSON.</summary>
[Alphabet(Preset.Base64), EncodedId(Prefix = "\"<\\")]
internal readonly partial record struct EscapedId(Guid Value);

[Alphabet(Preset.Base62), EncodedId]
internal readonly partial struct RowId(int value)
{
    public int Value => value;
}

[Alphabet(Preset.Base62), RandomCode(4, Prefix = "acme_live_key_")]
internal static partial class LiveKey;

[Alphabet(Preset.Base32Crockford), RandomCode(18, CheckSymbols = 2, GroupLength = 5)]
internal static partial class LicenceKey;
