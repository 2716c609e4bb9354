using System.CommandLine;
using System.Text.Json;
using Base64Gen.Tool.IO;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.Commands;

internal sealed class JwtCommand(Host host)
    : InputCommand("jwt", "Print a JWT's header and payload as JSON. The signature is not checked.", host)
{
    private const string Warning = "The signature has not been checked. Anyone could have written this token.";

    public override string[] Examples => ["base64gen jwt < token.txt", "base64gen jwt token.txt | jq .payload.sub"];

    protected override int Run(ParseResult parsed)
    {
        var token = new TokenSegments();
        BadInputException? fault = Read(parsed, token);
        byte[] payload = token.Payload();
        JsonElement? json = StrictJson.Parse(payload);

        // Tokens in logs and tickets have often lost their signature, and their claims are still of use.
        bool hasClaims = token.Header is not null && json is { ValueKind: JsonValueKind.Object };
        if (fault is not null && !hasClaims)
            throw fault;
        if (token.Header is not { } header)
            throw new BadInputException("The first segment is not a JSON object, so the text is not a JWT.");

        bool isEncrypted = token.Count == TokenSegments.Encrypted && !hasClaims;
        Host.Print(TokenReport.Json(header, isEncrypted ? null : payload));
        IEnumerable<string> notes = fault is null ? Notes(token, isEncrypted) : [];
        foreach (string note in TokenReport.Times(json).Concat(notes))
            Host.Tell(note);
        Host.Tell(Warning);
        if (fault is not null)
            throw fault;
        return ExitCode.Done;
    }

    private static IEnumerable<string> Notes(TokenSegments token, bool isEncrypted)
    {
        if (token.IsPadded)
            yield return "The token has padding, which JWTs forbid, so strict libraries will refuse it.";
        if (token.IsPayloadPlain)
            yield return "The header has \"b64\": false, so the payload is shown as it stands.";
        if (isEncrypted)
            yield return "The token is encrypted (JWE), so only its header can be shown.";
        else if (token.Count == TokenSegments.Encrypted)
            yield return "The token has more dots than a signed JWT, so its signature may have been cut short.";
        else if (!token.HasSignature)
            yield return "The token has no signature.";
    }

    /// <summary>Reads as far as the first fault, and returns that.</summary>
    private BadInputException? Read(ParseResult parsed, TokenSegments token)
    {
        using Input input = OpenInput(parsed);
        var layout = new Layout(TokenSegments.Dialect, token);
        try
        {
            foreach (ReadOnlyMemory<byte> chunk in new TextChunks(input).Read())
                layout.Read(chunk.Span);
            layout.Finish();
            return null;
        }
        catch (BadInputException fault)
        {
            return fault;
        }
    }
}
