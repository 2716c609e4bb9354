using System.Buffers;
using static Base64Gen.Testing.Law;

namespace Base64Gen.Testing;

/// <summary>The law that a caller may hand over input, and room, a piece at a time.</summary>
internal static class CuttingLaws
{
    /// <summary>Each is the most by which the input and the room grow between calls.</summary>
    private static readonly int[] Strides = [3, 40, 700];

    public static void Encoding(Codec codec, byte[] data)
    {
        string text = codec.EncodeToString(data);
        foreach (int stride in Strides)
        {
            char[]? chars = InPieces<byte, char>(codec.EncodeToChars, data, text.Length, stride);
            Require(Same(chars, text.ToCharArray()), "Encoding to UTF-16 in pieces gives other text");
            byte[]? utf8 = InPieces<byte, byte>(codec.EncodeToUtf8, data, text.Length, stride);
            Require(Same(utf8, Narrow(text)), "Encoding to UTF-8 in pieces gives other text");
        }
    }

    public static void Decoding(Codec codec, string text)
    {
        byte[]? data = Decoded(codec, text);
        int size = data?.Length ?? text.Length;
        foreach (int stride in Strides)
        {
            byte[]? fromChars = InPieces<char, byte>(codec.DecodeFromChars, text.ToCharArray(), size, stride);
            Require(Same(fromChars, data), "Decoding UTF-16 in pieces disagrees");
            byte[]? fromUtf8 = InPieces<byte, byte>(codec.DecodeFromUtf8, Narrow(text), size, stride);
            Require(Same(fromUtf8, data), "Decoding UTF-8 in pieces disagrees");
        }
    }

    /// <summary>
    /// Converts in many calls, each time adding a random amount of the input or room that the last call lacked. Returns null if the
    /// input is refused.
    /// </summary>
    private static TTo[]? InPieces<TFrom, TTo>(Step<TFrom, TTo> step, TFrom[] source, int size, int stride)
    {
        var random = new Random(source.Length);
        var result = new TTo[size];
        int read = 0;
        int written = 0;
        int available = 0;
        int room = 0;

        // Long inputs take longer strides, since with Number packing every call reads the whole input again.
        stride = Math.Max(stride, source.Length / 16);
        for (bool isFinal = false; ;)
        {
            ReadOnlySpan<TFrom> piece = source.AsSpan(read..available);
            OperationStatus status = step(piece, result.AsSpan(written..room), out int consumed, out int produced, isFinal);
            read += consumed;
            written += produced;
            Require(status != OperationStatus.Done || read == available, "A call is Done with input left");
            Require(status != OperationStatus.NeedMoreData || !isFinal, "A final call needs more data");
            Require(status != OperationStatus.DestinationTooSmall || room < size, "A call wants more room than the whole result");
            if (status == OperationStatus.InvalidData || (status == OperationStatus.Done && isFinal))
                return status == OperationStatus.Done ? result[..written] : null;

            if (status == OperationStatus.DestinationTooSmall)
            {
                room = Math.Min(size, room + 1 + random.Next(stride));
            }
            else
            {
                isFinal = available == source.Length;
                available = Math.Min(source.Length, available + 1 + random.Next(stride));
                isFinal |= available == source.Length && random.Next(2) == 0;
            }
        }
    }
}
