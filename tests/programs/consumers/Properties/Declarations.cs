using Base64Gen;

// snippet: testing-declarations
[Alphabet(Preset.Base64Url)]
public static partial class Token;

[Alphabet(Preset.TypeId), EncodedId(Prefix = "user_", NonZero = true)]
public readonly partial record struct UserId(Guid Value);

[Alphabet(Preset.Base64Url), EncodedId(BigEndian = false)]
public readonly partial record struct FileId(Guid Value);

[Alphabet(Preset.Base16Lower), EncodedBytes(32)]
public readonly partial struct Digest;

[Alphabet("0123456789"), RandomCode(8, CheckSymbols = 2, Check = CheckScheme.Iso7064)]
public static partial class Voucher;
// end snippet

public static class Legacy
{
    public static string Encode(byte[] bytes) => Convert.ToBase64String(bytes).TrimEnd('=').Replace('+', '-').Replace('/', '_');

    public static byte[] Decode(string text) =>
        Convert.FromBase64String(text.Replace('-', '+').Replace('_', '/').PadRight((text.Length + 3) / 4 * 4, '='));
}
