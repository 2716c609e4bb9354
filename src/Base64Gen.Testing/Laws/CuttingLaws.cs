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
            Require(Same(InPieces<byte, char>(codec.EncodeToChars, data, text.Length, stride), text.ToCharArray()), "Encoding to UTF-16 in pieces gives other text");
            Require(Same(InPieces<byte, byte>(codec.EncodeToUtf8, data, text.Length, stride), Narrow(text)), "Encoding to UTF-8 in pieces gives other text");
        }
    }

    public static void Decoding(Codec codec, string text)
    {
        byte[]? data = Decoded(codec, text);
        foreach (int stride in Strides)
        {
            Require(Same(InPieces<char, byte>(codec.DecodeFromChars, text.ToCharArray(), data?.Length ?? text.Length, stride), data), "Decoding UTF-16 in pieces disagrees");
            Require(Same(InPieces<byte, byte>(codec.DecodeFromUtf8, Narrow(text), data?.Length ?? text.Length, stride), data), "Decoding UTF-8 in pieces disagrees");
        }
    }

    /// <summary>Gives each call what it asks for, by a random amount, and resumes where it stopped. Null if it is refused.</summary>
    private static TTo[]? InPieces<TFrom, TTo>(Step<TFrom, TTo> step, TFrom[] source, int size, int stride)
    {
        var random = new Random(source.Length);
        var result = new TTo[size];
        int read = 0, written = 0, available = 0, room = 0;

        // Long inputs take longer strides, since a number is gone over again by each call.
        stride = Math.Max(stride, source.Length / 16);
        for (bool isFinal = false; ;)
        {
            OperationStatus status = step(source.AsSpan(read..available), result.AsSpan(written..room), out int consumed, out int produced, isFinal);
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
