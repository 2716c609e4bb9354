namespace Base64Gen.Sample.Web;

[Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
internal readonly partial record struct UserId(Guid Value);

[Alphabet(Preset.TypeId), EncodedId(Prefix = "product_")]
internal readonly partial record struct ProductId(Guid Value);

[Alphabet("23456789BCDFGHJKMNPQRSTVWXZ", IgnoreCase = true)]
[EncodedId(Prefix = "ORD-", MinLength = 6, CheckSymbols = 1, Check = CheckScheme.Iso7064)]
internal readonly partial record struct OrderId(long Value);

[Alphabet(Preset.Base62), RandomCode(30, Prefix = "shop_", CheckSymbols = 6)]
internal static partial class ApiKey;
