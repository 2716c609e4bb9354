namespace Base64Gen.TestKit;

/// <summary>Ids and codes that between them reach every kind of body, every option and every kernel.</summary>
public static partial class IdZoo
{
    private const string Printable =
        " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

    private const string LongestPrefix = "0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcde_";

    private static readonly SortedDictionary<string, LayoutSpecimen> ByName =
        new(typeof(IdZoo).GetNestedTypes().ToDictionary(type => type.Name, LayoutSpecimen.Of), StringComparer.Ordinal);

    public static IEnumerable<string> Names => ByName.Keys;

    public static LayoutSpecimen Get(string name) => ByName[name];

    [Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
    public readonly partial record struct UserId(Guid Value);

    [Alphabet(Preset.Ulid), EncodedId]
    public readonly partial record struct UlidId(Guid Value);

    [Alphabet(Preset.Ulid, Ignore = " "), EncodedId(Prefix = "Inv@[", CheckSymbols = 2)]
    public readonly partial record struct CheckedBlock(Guid Value);

    [Alphabet("23456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz"), EncodedId]
    public readonly partial record struct ShortUuid(Guid Value);

    [Alphabet(Preset.Base36), EncodedId(Prefix = "nine_long")]
    public readonly partial record struct FewSymbols(Guid Value);

    [Alphabet(Preset.Base45), EncodedId(CheckSymbols = 1)]
    public readonly partial record struct LowFirstBlock(Guid Value);

    [Alphabet(Preset.Z85), EncodedId(Prefix = "(.*)$\\")]
    public readonly partial record struct Punctuated(Guid Value);

    [Alphabet(Preset.Base64Url, Packing = Packing.Number), EncodedId]
    public readonly partial record struct BlockOf64(Guid Value);

    [Alphabet(Preset.Base64Mime), EncodedId(Prefix = "=")]
    public readonly partial record struct Unpadded(Guid Value);

    [Alphabet(Preset.UrlToken), EncodedId]
    public readonly partial record struct Uncounted(Guid Value);

    [Alphabet(Preset.Base32Crockford), EncodedId(Prefix = "cus-", CheckSymbols = 3)]
    public readonly partial record struct CheckedBits(Guid Value);

    [Alphabet(Preset.Base32, LowFirst = true), EncodedId]
    public readonly partial record struct LowFirstBits(Guid Value);

    [Alphabet(Preset.Base16Lower), EncodedId]
    public readonly partial record struct HexGuid(Guid Value);

    [Alphabet("01"), EncodedId]
    public readonly partial record struct BinaryGuid(Guid Value);

    [Alphabet("012"), EncodedId]
    public readonly partial record struct TernaryGuid(Guid Value);

    [Alphabet(Preset.Base32Crockford), EncodedId(Prefix = "ORD-", MinLength = 6, CheckSymbols = 1)]
    public readonly partial record struct OrderId(long Value);

    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct Row(int Value);

    [Alphabet(Preset.Base58), EncodedId(MinLength = 6)]
    public readonly partial record struct FullWidth32(uint Value);

    [Alphabet(Preset.Base62), EncodedId(Prefix = "n", MinLength = 11, CheckSymbols = 2)]
    public readonly partial record struct FullWidth64(ulong Value);

    [Alphabet("01"), EncodedId(CheckSymbols = 8)]
    public readonly partial record struct Binary64(ulong Value);

    [Alphabet(Printable), EncodedId(Prefix = LongestPrefix, MinLength = 256, CheckSymbols = 8)]
    public readonly partial record struct LongestId(long Value);

    [Alphabet(Preset.Base62), RandomCode(30, Prefix = "acme_", CheckSymbols = 6)]
    public static partial class ApiKey;

    [Alphabet(Preset.Base32Crockford), RandomCode(18, CheckSymbols = 2, GroupLength = 5)]
    public static partial class LicenceKey;

    [Alphabet("0123456789"), RandomCode(6)]
    public static partial class Pin;

    [Alphabet("ab"), RandomCode(1)]
    public static partial class Coin;

    [Alphabet(Preset.Base36), RandomCode(9, Prefix = "Gift.", CheckSymbols = 1, GroupLength = 3, GroupSeparator = " .\n")]
    public static partial class ShortLastGroup;

    [Alphabet(Preset.Base64), RandomCode(4, GroupLength = 9)]
    public static partial class OneGroup;

    [Alphabet(Printable), RandomCode(256, Prefix = LongestPrefix, CheckSymbols = 8)]
    public static partial class LongestCode;
}
