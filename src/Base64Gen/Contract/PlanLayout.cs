namespace Base64Gen.CompilerServices;

/// <summary>
/// Where each part of <c>IAlphabet.Plan</c> starts. The generator compiles this file too.
/// Compiled libraries hold plans in this layout, so no offset or meaning may change. Numbers are little-endian.
/// </summary>
internal static class PlanLayout
{
    /// <summary>The bytes in a 128-bit lane, which is as far as a byte shuffle reaches.</summary>
    public const int Lane = 16;

    /// <summary>Every packing. A set of ASCII characters: bit <c>c >> 4</c> of entry <c>c &amp; 15</c>.</summary>
    public const int SkippedSet = 0;

    /// <summary>
    /// Under <see cref="AlphabetTraits.HasFourByteBlocks"/> or <see cref="AlphabetTraits.HasPlaceValues"/>:
    /// up to 6 rows of symbols, each XORed with the one before.
    /// </summary>
    public const int SymbolRows = Mapping.End;

    /// <summary><c>Bits</c> with 16, 32 or 64 symbols. Smaller alphabets have none of these.</summary>
    public static class Bits
    {
        /// <summary>A shuffle that gives each pair of symbols the 16 input bits that hold it.</summary>
        public const int Windows = SkippedSet + Lane;

        /// <summary>Per window, the factor whose high product ends with the upper field.</summary>
        public const int UpperFactors = Windows + Lane;

        /// <summary>Per window, the factor whose low product has the lower field at bit 8.</summary>
        public const int LowerFactors = UpperFactors + Lane;

        /// <summary>A shuffle that collects the bytes of packed values.</summary>
        public const int Gather = LowerFactors + Lane;

        /// <summary>The same for two 512-bit vectors.</summary>
        public const int Avx512Gather = Gather + Lane;

        /// <summary>A 512-bit permutation that gives each 8 symbols a 64-bit word with their input bytes.</summary>
        public const int Avx512Spread = Avx512Gather + (6 * Lane);

        /// <summary>The bit at which each of the 8 symbols starts in that word.</summary>
        public const int Avx512Shifts = Avx512Spread + (4 * Lane);
    }

    /// <summary>Between values and symbols: <c>Bits</c> as above, and <c>Blocks</c> that have a vector kernel.</summary>
    public static class Mapping
    {
        /// <summary>By ranges: the value after which each value has its own offset.</summary>
        public const int RangeCeiling = Bits.Avx512Shifts + 8;

        /// <summary>By ranges: the last value of the first range, then of the second or <see cref="NoRange"/>.</summary>
        public const int RangeEnds = RangeCeiling + 1;

        /// <summary>By rows: a bit for each row of <see cref="Decoding"/> that is not all zeros.</summary>
        public const int UsedRows = RangeEnds + 2;

        /// <summary>Without a hash: the lowest character that has a value.</summary>
        public const int WindowStart = UsedRows + 1;

        /// <summary>Without a hash: the windows of 16 characters from there that hold all values. Zero in plans from before 1.2.</summary>
        public const int WindowCount = WindowStart + 1;

        /// <summary>The set of characters that have a value.</summary>
        public const int SymbolSet = Bits.Avx512Shifts + Lane;

        /// <summary>By ranges: 16 offsets. By rows: up to 4 rows of symbols, each XORed with the one before.</summary>
        public const int Encoding = SymbolSet + Lane;

        /// <summary>
        /// By hash: 16 column shifts, then 16 offsets.
        /// By rows: 8 rows of complemented values, zero where there is none, each XORed with the one before.
        /// Only a library from before 1.2 reads those rows.
        /// </summary>
        public const int Decoding = Encoding + (4 * Lane);

        public const int End = Decoding + (8 * Lane);

        /// <summary>A range end that no value is above.</summary>
        public const byte NoRange = 127;
    }

    /// <summary><c>Number</c> and <c>Blocks</c>. A chunk is the most digits whose range stays below 2^63.</summary>
    public static class Radix
    {
        /// <summary>The digits in a chunk, in 64 bits.</summary>
        public const int ChunkDigits = SkippedSet + Lane;

        /// <summary>The radix to the power of <see cref="ChunkDigits"/>, in 64 bits.</summary>
        public const int ChunkRange = ChunkDigits + 8;

        /// <summary>2^128 over the chunk's range, rounded down: the low 64 bits, then the high.</summary>
        public const int Reciprocal = ChunkRange + 8;

        /// <summary>Digits per byte, rounded up, with <see cref="RatioFractionBits"/> fraction bits, in 64 bits.</summary>
        public const int DigitsPerByte = Reciprocal + 16;

        /// <summary>The powers of the radix from 0 to <see cref="ChunkDigits"/>, in 64 bits each.</summary>
        /// <remarks>For <c>Blocks</c> there follow the digits that hold 0 to <c>GroupBytes</c> bytes, in 16 bits each.</remarks>
        public const int Powers = DigitsPerByte + 8;

        public const int RatioFractionBits = 24;
    }

    /// <summary>
    /// Under <see cref="AlphabetTraits.HasSixteenByteBlocks"/>: tables as for <see cref="Bits"/>, each with a lane for
    /// the block's first 16 digits and a lane for its last 16.
    /// </summary>
    public static class SixteenByteBlocks
    {
        public const int Windows = Mapping.End;
        public const int UpperFactors = Windows + (2 * Lane);
        public const int LowerFactors = UpperFactors + (2 * Lane);

        /// <summary>A shuffle that leaves each digit in one lane only, and makes that lane end with a whole byte.</summary>
        public const int Align = LowerFactors + (2 * Lane);

        public const int Gather = Align + (2 * Lane);
    }

    /// <summary>
    /// Under <see cref="AlphabetTraits.HasPlaceValues"/>. Row n is 2^(24 n) in quads, which are four digits in 32 bits
    /// each. A column is eight quads wide, with the most significant first.
    /// </summary>
    public static class PlaceValues
    {
        public const int MinRadix = 50;
        public const int MinBytes = 16;
        public const int MaxBytes = 64;
        public const int BytesPerRow = 3;

        /// <summary>Enough for <see cref="MaxBytes"/>, in fours.</summary>
        public const int Rows = 24;

        public const int Columns = 3;

        /// <summary>From <see cref="MinRadix"/> on, each column starts with this many more rows of zeros, which are left out.</summary>
        public const int ZeroRowsPerColumn = 8;

        /// <summary>The table, a column at a time from the least significant, and then one spare quad.</summary>
        public const int Quads = SymbolRows + (4 * Lane);
    }
}
