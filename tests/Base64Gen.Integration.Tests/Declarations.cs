using System.Text.Json;
using System.Text.Json.Serialization;

namespace Base64Gen.Integration.Tests;

// snippet: ids-declarations
[Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
public readonly partial record struct UserId(Guid Value); // user_01h455vb4pex5vsknk084sn02q

[Alphabet("23456789BCDFGHJKMNPQRSTVWXZ", IgnoreCase = true)]
[EncodedId(Prefix = "ORD-", MinLength = 6, CheckSymbols = 1, Check = CheckScheme.Iso7064)]
public readonly partial record struct OrderId(long Value); // ORD-23VSR3Z

[Alphabet(Preset.Base62), RandomCode(30, Prefix = "acme_", CheckSymbols = 6)]
static partial class ApiKey; // acme_h3Kq9ZtB0xWm7RfJa2TdLu5HsNc1Yg4IEDJe

[Alphabet("23456789BCDFGHJKMNPQRSTVWXZ", IgnoreCase = true)]
[RandomCode(18, CheckSymbols = 2, Check = CheckScheme.Iso7064, GroupLength = 5)]
static partial class LicenceKey; // 7Q4ZK-9M2XH-3TB8W-5RDWD
// end snippet

[Alphabet(Preset.Base62), EncodedId(Prefix = "sku_", NonZero = true)]
public readonly partial record struct Sku(Guid Value);

[Alphabet(Preset.Base62), EncodedId(Prefix = "org_", NonZero = true)]
public readonly partial struct OrgId(long value)
{
    public long Value => value;
}

[Alphabet(Preset.Base62), EncodedId(Prefix = "line_")]
public readonly partial record struct LineId(int Value);

[Alphabet(Preset.Base16Lower), EncodedBytes(32, Prefix = "sha256:")]
public readonly partial struct Digest;

/// <summary>Has a rule, and a <c>ToString()</c> that is not its text.</summary>
[Alphabet("0123456789"), EncodedId(Prefix = "T")]
public readonly partial record struct TicketId
{
    public TicketId(int value) => Value = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value));

    public int Value { get; }

    public override string ToString() => $"ticket {Value}";
}

/// <summary>Has a JSON converter of the user's.</summary>
[Alphabet("0123456789"), EncodedId(Prefix = "N"), JsonConverter(typeof(AsNumber))]
public readonly partial record struct NumberedId(uint Value)
{
    public sealed class AsNumber : JsonConverter<NumberedId>
    {
        public override NumberedId Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(reader.GetUInt32());

        public override void Write(Utf8JsonWriter writer, NumberedId value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value.Value);
    }
}
