using System.Text;
using Base64Gen.Tool.NamedCodecs;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.Decoding;

/// <summary>Waits for the whole text of a format with a checksum, and then decodes it.</summary>
internal sealed class CheckedDecoder(CheckedCodec codec) : PieceDecoder
{
    public override Decoded Decode(ReadOnlySpan<byte> piece, bool isFirst, bool isFinal)
    {
        if (!isFinal)
            return default;

        // A Bech32 prefix may start with a quote, but no text ends with one.
        int quotes = 0;
        while (2 * quotes + 1 < piece.Length && Characters.IsQuote(piece[quotes]) && piece[quotes] == piece[^(quotes + 1)])
            quotes++;
        HasUnquoted = quotes > 0;

        try
        {
            byte[] bytes = codec.Decode(Encoding.Latin1.GetString(piece[quotes..^quotes]), out string? prefix);
            Proof = $"The text is {codec.Title}, since its checksum holds.";
            Note = prefix is null ? null : $"The prefix is '{prefix}'.";
            return new Decoded(piece.Length, bytes);
        }
        catch (DecodeException refusal)
        {
            return Decoded.Fault(refusal.Error.At(refusal.Error.Position + quotes));
        }
    }
}
