using System.Text.Json;
using System.Text.Json.Serialization;

namespace Base64Gen.Testing.Tests;

/// <summary>Declarations with rules and members of the user's that break no law.</summary>
public static partial class Sound
{
    [Alphabet(Preset.TypeId), EncodedId(Prefix = "member_", NonZero = true, Fallback = nameof(TryParseOld))]
    public readonly partial record struct WithOldTexts(Guid Value)
    {
        private static bool TryParseOld(ReadOnlySpan<char> text, out Guid value) => Guid.TryParse(text.ToString(), out value);
    }

    /// <summary>The fallback reads many texts that are one slip away from a new one.</summary>
    [Alphabet("0123456789"), EncodedId(CheckSymbols = 1, Check = CheckScheme.Iso7064, Fallback = nameof(TryParseOld))]
    public readonly partial record struct WithOldNumbers(long Value)
    {
        private static bool TryParseOld(ReadOnlySpan<char> text, out long value) => long.TryParse(text, out value);
    }

    [Alphabet(Preset.Base62), EncodedId]
    public readonly partial record struct Seat(int Value)
    {
        public int Value { get; } = Value is >= 100 and < 200 ? Value : throw new ArgumentOutOfRangeException(nameof(Value));
    }

    [Alphabet(Preset.Base64Url), EncodedId(BigEndian = false)]
    public readonly partial record struct OnlyVersion7(Guid Value)
    {
        public Guid Value { get; } = Value.Version == 7 ? Value : throw new ArgumentException("Another version.");
    }

    [Alphabet(Preset.Base58), EncodedId]
    public readonly partial record struct NewestFirst(long Value)
    {
        public int CompareTo(NewestFirst other) => other.Value.CompareTo(Value);
    }

    [Alphabet(Preset.Base58), EncodedId, JsonConverter(typeof(AsNumber))]
    public readonly partial record struct NumberInJson(long Value);

    [Alphabet(Preset.Base58), EncodedId]
    public readonly partial record struct OwnParse(long Value)
    {
        public static OwnParse Parse(string text) => TryParse(text, out OwnParse id) ? id : throw new ArgumentException("Bad id.");

        public static OwnParse Parse(string text, bool isOptional) => isOptional ? default : Parse(text);
    }

    [Alphabet(Preset.Base64Mime), EncodedId(CheckSymbols = 2)]
    public readonly partial record struct LooseLastSymbol(Guid Value);

    [Alphabet(Preset.Z85, AllowTrailingBits = true), EncodedBytes(6, CheckSymbols = 1)]
    public readonly partial struct LooseLastBlock;

    [Alphabet(Preset.Base62), EncodedId(Prefix = "e_")]
    public readonly partial record struct GenericId<TEntity>(long Value);

    [Alphabet(Preset.Base32Crockford)]
    private static partial class PrivateCodec;

    public static partial class Around<TEntity>
    {
        [Alphabet(Preset.Base58), RandomCode(8)]
        public static partial class Code;

        [Alphabet(Preset.Base16)]
        public static partial class Hex;
    }

    private sealed class AsNumber : JsonConverter<NumberInJson>
    {
        public override NumberInJson Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => new(reader.GetInt64());

        public override void Write(Utf8JsonWriter writer, NumberInJson id, JsonSerializerOptions options) =>
            writer.WriteNumberValue(id.Value);
    }
}
