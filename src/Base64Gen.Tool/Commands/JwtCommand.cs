using System.Buffers;
using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Base64Gen.Tool.IO;
using Base64Gen.Tool.Reading;
using Base64Gen.Tool.Terminal;

namespace Base64Gen.Tool.Commands;

internal sealed class JwtCommand(Host host) : InputCommand("jwt", "Print a JWT's header and payload as JSON. The signature is not checked.", host)
{
    private static readonly string[] TimeClaims = ["iat", "nbf", "exp"];

    protected override int Run(ParseResult parsed)
    {
        var token = new TokenSegments();
        using (Input input = OpenInput(parsed))
            new Layout(TokenSegments.Dialect, token).ReadAll(input);

        JsonElement header = JsonOf(token[0]) is { ValueKind: JsonValueKind.Object } json
            ? json
            : throw new BadInputException("The first segment is not a JSON object, so the text is not a JWT.");
        bool isEncrypted = token.Count == TokenSegments.Encrypted;
        JsonElement? payload = isEncrypted ? null : JsonOf(token[1]);

        Host.Print(Report(writer =>
        {
            writer.WriteStartObject();
            writer.WritePropertyName("header");
            header.WriteTo(writer);
            if (!isEncrypted)
                WritePayload(writer, payload, token[1]);
            writer.WriteString("signature", "not checked");
            writer.WriteEndObject();
        }));

        foreach (string note in Notes(token, payload))
            Host.Tell(note);
        return ExitCode.Done;
    }

    private static IEnumerable<string> Notes(TokenSegments token, JsonElement? payload)
    {
        foreach (string claim in TimeClaims)
        {
            if (payload is { ValueKind: JsonValueKind.Object } claims && claims.TryGetProperty(claim, out JsonElement value) && TimeOf(value) is { } time)
                yield return $"{claim} is {time:yyyy-MM-dd HH:mm:ss} UTC.";
        }

        if (token.IsPadded)
            yield return "The token has padding, which JWTs forbid, so strict libraries will refuse it.";
        if (token.Count == TokenSegments.Encrypted)
            yield return "The token is encrypted (JWE), so only its header can be shown.";
        else if (token[2].Length == 0)
            yield return "The token has no signature.";
        yield return "The signature has not been checked. Anyone could have written this token.";
    }

    private static DateTimeOffset? TimeOf(JsonElement seconds) =>
        seconds.ValueKind == JsonValueKind.Number && seconds.TryGetDouble(out double value) && value >= 0 && value <= DateTimeOffset.MaxValue.ToUnixTimeSeconds()
            ? DateTimeOffset.FromUnixTimeSeconds((long)value)
            : null;

    /// <summary>A signed payload need not be JSON: it may be another token, or any bytes.</summary>
    private static void WritePayload(Utf8JsonWriter writer, JsonElement? json, byte[] bytes)
    {
        if (json is { } payload)
        {
            writer.WritePropertyName("payload");
            payload.WriteTo(writer);
        }
        else if (Utf8.IsValid(bytes))
        {
            writer.WriteString("payloadText", bytes);
        }
        else
        {
            writer.WriteString("payloadHex", Codecs.Base16.EncodeToString(bytes));
        }
    }

    /// <summary>Null unless it is JSON that can be written again unchanged, which half a surrogate pair cannot.</summary>
    private static JsonElement? JsonOf(byte[] bytes)
    {
        try
        {
            JsonElement json = JsonElement.Parse(bytes);
            using var trial = new Utf8JsonWriter(Stream.Null);
            json.WriteTo(trial);
            return Utf8.IsValid(bytes) ? json : null;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The relaxed encoder leaves letters readable. What it lets through that is unsafe is in a string, where an escape means the same.</summary>
    private static string Report(Action<Utf8JsonWriter> write)
    {
        var json = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(json, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            write(writer);
        return string.Join('\n', Encoding.UTF8.GetString(json.WrittenSpan).Split('\n').Select(Escaping.Line)) + "\n";
    }
}
