using System.Text;
using Base64Gen.Errors;
using Base64Gen.Formats;
using Base64Gen.Tool.Decoding;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.NamedCodecs;

internal sealed class Ascii85Codec() : NamedCodec("ascii85")
{
    /// <summary>The texts of whole blocks can be joined, so the input is encoded in pieces of this size.</summary>
    private const int PieceBytes = 8192 * Ascii85Digits.BlockBytes;

    public override Dialect CreateDialect(OwnAlphabet? alphabet) =>
        new(Ascii85Digits.Instance, moreSymbols: "z~") { OwnMark = Cause.Ascii85Delimiter };

    public override PieceDecoder CreateDecoder() => new Ascii85Decoder();

    public override string? Encode(Stream input, Stream output, string? prefix)
    {
        byte[] piece = new byte[PieceBytes];
        while (input.ReadAtLeast(piece, PieceBytes, throwOnEndOfStream: false) is > 0 and int count)
            output.Write(Encoding.ASCII.GetBytes(Ascii85.Encode(piece.AsSpan(0, count))));
        return null;
    }
}
