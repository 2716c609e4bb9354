using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Groups;

/// <summary>Encodes data over itself a piece at a time, from the back, so that nothing unread is covered.</summary>
internal static class InPlaceEncoder<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    private const int ScratchBytes = 2048;

    /// <summary>The buffer has exactly the length of the text, and the data at its start.</summary>
    public static void Encode(Span<byte> buffer, int dataLength)
    {
        Span<byte> scratch = stackalloc byte[ScratchBytes];
        int pieceBytes = ScratchBytes - (ScratchBytes % (int)Alphabet<TAlphabet>.GroupBytes);
        int unwrapped = 0;
        for (int end = dataLength; end > 0;)
        {
            int start = (end - 1) / pieceBytes * pieceBytes;
            Span<byte> piece = scratch.Slice(0, end - start);
            buffer.Slice(start, piece.Length).CopyTo(piece);

            int offset = (int)GroupDriver<TAlphabet, byte>.SymbolCount((uint)start);
            int symbols = (int)GroupDriver<TAlphabet, byte>.SymbolCount((uint)piece.Length);
            if (end == dataLength)
                unwrapped = offset + GroupDriver<TAlphabet, byte>.Encode(piece, buffer.Slice(offset));
            else
                GroupDriver<TAlphabet, byte>.EncodeRun(piece, buffer.Slice(offset, symbols));
            end = start;
        }

        if (Lines<TAlphabet>.Exist)
            GroupEncoder<TAlphabet, byte>.SpreadLines(buffer, unwrapped);
    }
}
