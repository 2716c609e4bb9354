using System.Buffers;

namespace Base64Gen.Tool.Decoding;

internal sealed class PresetDecoder(Codec codec) : PieceDecoder
{
    private readonly byte[] _bytes = new byte[SymbolDecoder.Capacity];

    public override Decoded Decode(ReadOnlySpan<byte> piece, bool isFirst, bool isFinal)
    {
        OperationStatus status = codec.DecodeFromUtf8(piece, _bytes, out int consumed, out int written, isFinal);
        if (status == OperationStatus.InvalidData)
            return Decoded.Fault(codec.Validate(piece));
        return new Decoded(consumed, _bytes.AsMemory(0, written));
    }
}
