using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Base64Gen.Testing.Tests;

/// <summary>Says which law a type breaks, and some words of the failure's message.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)]
public sealed class BreaksAttribute(string law, string words) : Attribute
{
    public string Law => law;

    public string Words => words;
}

/// <summary>Declarations that each have one mistake in a member of the user's.</summary>
public static partial class Broken
{
    [Breaks("RoundTrip", "It is written as \"#0\", which Parse refuses")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct Decorated(long Value)
    {
        public override string ToString() => $"#{this:G}";
    }

    [Breaks("RoundTrip", "It is written as \"a\", from which Parse reads the value 10")]
    [Alphabet("0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"), EncodedId]
    public readonly partial record struct LowerCased(uint Value)
    {
        public override string ToString() => $"{this:G}".ToLowerInvariant();
    }

    [Breaks("RoundTrip", "the value 2147483648: The JSON converter reads the value -2147483648")]
    [Alphabet(Preset.Base62), EncodedId, JsonConverter(typeof(Narrowing))]
    public readonly partial record struct NarrowedInJson(long Value);

    [Breaks("RoundTrip", "too few cases to try. The constructor of Broken.Picky accepted 0 of")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct Picky(long Value)
    {
        public long Value { get; } = Value == 42 ? Value : throw new ArgumentException("Not the answer.");
    }

    [Breaks("RoundTrip", "throws InvalidOperationException (Negative.) for the value -1")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct RefusesWrongly(long Value)
    {
        public long Value { get; } = Value >= 0 ? Value : throw new InvalidOperationException("Negative.");
    }

    [Breaks("RoundTrip", "Keyless.Key")]
    [Alphabet(Preset.Base62), EncodedId(Scramble = nameof(Key))]
    public readonly partial record struct Keyless(long Value)
    {
        private static ScrambleKey Key => null;
    }

    [Breaks("WritersAgree", "IFormattable.ToString writes \"0000000000000000\"")]
    [Alphabet(Preset.Base16Lower), EncodedBytes(8, GroupLength = 16)]
    public readonly partial struct Dashed
    {
        public override string ToString() => ((IFormattable)this).ToString(null, null).Insert(4, "-");
    }

    [Breaks("WritersAgree", "returns true with too little room")]
    [Alphabet(Preset.Base16), EncodedBytes(2)]
    public readonly partial struct CutShort
    {
        public bool TryFormat(Span<char> destination, out int charsWritten)
        {
            charsWritten = Math.Min(destination.Length, MaxLength);
            return ToString().AsSpan(0, charsWritten).TryCopyTo(destination);
        }
    }

    [Breaks("WritersAgree", "The type converter writes \"00000000-")]
    [Alphabet(Preset.Ulid), EncodedId, TypeConverter(typeof(PlainGuidConverter))]
    public readonly partial record struct ConvertedAsGuid(Guid Value);

    [Breaks("PatternHolds", "the value 36: The text \"a\" does not match the Pattern \"^[0-9A-Z]+$\"")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct NarrowPattern(ulong Value)
    {
        public const string Pattern = "^[0-9A-Z]+$";
    }

    [Breaks("MaxLengthHolds", "the value 238328: The text \"1000\" is longer than the MaxLength of 3")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct ShortMaxLength(uint Value)
    {
        public const int MaxLength = 3;
    }

    [Breaks("EqualityFollowsValue", "Equals(object) gives True")]
    [Alphabet(Preset.Base16), EncodedBytes(200)]
    public readonly partial record struct OverlooksAByte
    {
        public bool Equals(OverlooksAByte other) => ToString().Remove(200, 2) == other.ToString().Remove(200, 2);

        public override int GetHashCode() => 0;
    }

    [Breaks("EqualityFollowsValue", "Equals(object) gives False for the value 0 and the value 0")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct HasAnotherField(long Value)
    {
        public object Tag { get; } = new();
    }

    [Breaks("HashCodesAgree", "different hash codes")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct UnsteadyHash(long Value)
    {
        private static int s_calls;

        public override int GetHashCode() => s_calls++;
    }

    [Breaks("OrderAgrees", "CompareTo contradicts itself")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct Subtracts(int Value)
    {
        public int CompareTo(Subtracts other) => unchecked(Value - other.Value);
    }

    [Breaks("OrderAgrees", "CompareTo(other) == 0 gives True")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct ComparesLowHalf(long Value)
    {
        public int CompareTo(ComparesLowHalf other) => ((int)Value).CompareTo((int)other.Value);
    }

    [Breaks("OrderAgrees", "in a circle")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct Circular(uint Value)
    {
        public int CompareTo(Circular other) => Value.CompareTo(other.Value) * (Value % 2 == other.Value % 2 ? -1 : 1);
    }

    [Breaks("OrderAgrees", "The operator < gives True")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct LooseOperator(int Value)
    {
        public static bool operator <(LooseOperator left, LooseOperator right) => left.Value <= right.Value;

        public static bool operator >(LooseOperator left, LooseOperator right) => left.Value > right.Value;
    }

    [Breaks("CorruptTextNeverThrows", "the text \"\": TryParse(String, out Broken.Peeks) throws IndexOutOfRangeException")]
    [Alphabet(Preset.Base62), EncodedId(Prefix = "p")]
    public readonly partial record struct Peeks(long Value)
    {
        public static bool TryParse(string text, out Peeks result) => TryParse(text.AsSpan(), out result) || text[0] == '\u0001';
    }

    [Breaks("CorruptTextNeverThrows", "throws FormatException")]
    [Alphabet(Preset.Ulid), EncodedId(Fallback = nameof(ParseOld))]
    public readonly partial record struct ThrowingFallback(Guid Value)
    {
        private static bool ParseOld(ReadOnlySpan<char> text, out Guid value) => (value = Guid.Parse(text)) != Guid.Empty;
    }

    [Breaks("CheckSymbolsCatchSlips", "Parse(String) accepts it")]
    [Alphabet(Preset.Base36), EncodedId(CheckSymbols = 1, Check = CheckScheme.Iso7064)]
    public readonly partial record struct IgnoresItsCheck(ulong Value)
    {
        public static IgnoresItsCheck Parse(string text) => new(Codecs.Base36.DecodeUInt64(text[..^1]));
    }

    [Breaks("CheckSymbolsCatchSlips", "Parse(String) accepts it")]
    [Alphabet(Preset.Base36), EncodedId(CheckSymbols = 2)]
    public readonly partial record struct IgnoresItsCrc(ulong Value)
    {
        public static IgnoresItsCrc Parse(string text) => new(Codecs.Base36.DecodeUInt64(text[..^2]));
    }

    [Breaks("OneSpelling", "the text \" 0\": Parse(String) accepts it, but the value that it gives is written as \"0\"")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct Trims(long Value)
    {
        public static Trims Parse(string text) => Parse(text.AsSpan().Trim());
    }

    [Breaks("OneSpelling", "accepts it, but")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct Masks(long Value)
    {
        public long Value { get; } = Value & 0xFFFF_FFFF;
    }

    [Breaks("ReadersAgree", "but TryParse(String, out Broken.RefusesInOnePlace) refuses it")]
    [Alphabet(Preset.Base62), EncodedId(Prefix = "u_")]
    public readonly partial record struct RefusesInOnePlace(long Value)
    {
        public static RefusesInOnePlace Parse(string text) => Parse(text.AsSpan());

        public static bool TryParse(string text, out RefusesInOnePlace result) => TryParse(text.AsSpan(), out result) && result.Value != 0;
    }

    [Breaks("ReadersAgree", "Validate(String) accepts it")]
    [Alphabet(Preset.Base58), EncodedBytes(4)]
    public readonly partial struct ValidatesNothing
    {
        public static DecodeError Validate(string text) => default;
    }

    [Breaks("NoAllocation", "TryFormat(Span<Char>, out Int32) allocates")]
    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct FormatsThroughAString(long Value)
    {
        public bool TryFormat(Span<char> destination, out int charsWritten)
        {
            charsWritten = ToString().Length;
            return ToString().TryCopyTo(destination);
        }
    }

    [Breaks("NoAllocation", "out Broken.SumsInAnArray) allocates")]
    [Alphabet(Preset.Base58), EncodedBytes(4, Checksum = nameof(Sum), ChecksumBytes = 1)]
    public readonly partial struct SumsInAnArray
    {
        private static void Sum(ReadOnlySpan<byte> value, Span<byte> checksum) =>
            checksum[0] = System.Security.Cryptography.SHA256.HashData(value)[0];
    }

    private sealed class Narrowing : JsonConverter<NarrowedInJson>
    {
        public override NarrowedInJson Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => new(reader.GetInt32());

        public override void Write(Utf8JsonWriter writer, NarrowedInJson id, JsonSerializerOptions options) =>
            writer.WriteNumberValue((int)id.Value);
    }

    private sealed class PlainGuidConverter : GuidConverter
    {
        public override object ConvertFrom(ITypeDescriptorContext context, CultureInfo culture, object value) =>
            new ConvertedAsGuid(Guid.Parse((string)value));

        public override object ConvertTo(ITypeDescriptorContext context, CultureInfo culture, object value, Type destinationType) =>
            ((ConvertedAsGuid)value).Value.ToString();
    }
}
