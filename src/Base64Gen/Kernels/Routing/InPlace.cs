using Base64Gen.CompilerServices;
using Base64Gen.Kernels.FirstCalls;
using Base64Gen.Kernels.Groups;

namespace Base64Gen.Kernels.Routing;

/// <summary>The route of encoding a buffer over itself.</summary>
internal static class InPlace<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>Returns the length of the text, or -1 and leaves the buffer unchanged.</summary>
    public static int Encode(Span<byte> buffer, int dataLength)
    {
        if (Alphabet<TAlphabet>.IsNumber)
            return FastPath<TAlphabet, byte>.Encode(buffer.Slice(0, dataLength), buffer);

        ulong length = GroupEncoder<TAlphabet, byte>.TextLength(dataLength);
        if (length > (uint)buffer.Length)
            return -1;

        FirstCallBudget<TAlphabet>.Charge(dataLength);
        InPlaceEncoder<TAlphabet>.Encode(buffer.Slice(0, (int)length), dataLength);
        return (int)length;
    }
}
