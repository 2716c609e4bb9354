using System.Security.Cryptography;

namespace Base64Gen.TestKit;

/// <summary>Base58Check on the reference codec. It knows nothing of the limit.</summary>
public static class ReferenceBase58Check
{
    private static readonly ReferenceCodec Base58 = new(ReferenceSpec.Of(typeof(Codecs.Base58)));

    public static string Encode(byte[] payload) => Base58.Encode([.. payload, .. SHA256.HashData(SHA256.HashData(payload))[..4]]);

    public static Verdict Decode(string text)
    {
        Verdict number = Base58.Decode(text);
        if (number.Data is null)
            return number;
        if (number.Data.Length < 4)
            return new(null, DecodeErrorKind.InvalidLength, text.Length);

        byte[] payload = number.Data[..^4];
        return Encode(payload) == text ? new(payload) : new(null, DecodeErrorKind.BadChecksum, Math.Max(text.Length - 6, 0));
    }
}
