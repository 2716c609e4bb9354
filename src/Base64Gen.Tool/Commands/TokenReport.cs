using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Base64Gen.Tool.Reading;
using Base64Gen.Tool.Terminal;

namespace Base64Gen.Tool.Commands;

/// <summary>What <c>jwt</c> shows of a token.</summary>
internal static class TokenReport
{
    private static readonly string[] TimeClaims = ["iat", "nbf", "exp"];

    /// <summary>
    /// This encoder leaves letters readable. Any unsafe character that it lets through is in a string, and is escaped later.
    /// </summary>
    private static readonly JsonWriterOptions Readable = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <param name="header">The header.</param>
    /// <param name="payload">The payload, or null if it is encrypted.</param>
    public static string Json(JsonElement header, byte[]? payload)
    {
        var json = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(json, Readable))
        {
            writer.WriteStartObject();
            writer.WritePropertyName("header");
            header.WriteTo(writer);
            if (payload is not null)
                WritePayload(writer, payload);
            writer.WriteString("signature", "not checked");
            writer.WriteEndObject();
        }

        string[] lines = Encoding.UTF8.GetString(json.WrittenSpan).Split('\n');
        return string.Join('\n', lines.Select(Escaping.Line)) + "\n";
    }

    /// <summary>A sentence for each claim that is a time.</summary>
    public static IEnumerable<string> Times(JsonElement? payload)
    {
        if (payload is not { ValueKind: JsonValueKind.Object } claims)
            yield break;
        foreach (string claim in TimeClaims)
        {
            if (claims.TryGetProperty(claim, out JsonElement value) && TimeOf(value) is { } time)
                yield return $"{claim} is {time:yyyy-MM-dd HH:mm:ss} UTC.";
        }
    }

    private static DateTimeOffset? TimeOf(JsonElement claim)
    {
        if (claim.ValueKind != JsonValueKind.Number || !claim.TryGetDouble(out double seconds))
            return null;
        bool isInRange = seconds >= 0 && seconds <= DateTimeOffset.MaxValue.ToUnixTimeSeconds();
        return isInRange ? DateTimeOffset.FromUnixTimeSeconds((long)seconds) : null;
    }

    /// <summary>A signed payload need not be JSON: it may be another token, or any bytes.</summary>
    private static void WritePayload(Utf8JsonWriter writer, byte[] payload)
    {
        if (StrictJson.Parse(payload) is { } json)
        {
            writer.WritePropertyName("payload");
            json.WriteTo(writer);
        }
        else if (Utf8.IsValid(payload))
        {
            writer.WriteString("payloadText", payload);
        }
        else
        {
            writer.WriteString("payloadHex", Codecs.Base16.EncodeToString(payload));
        }
    }
}
