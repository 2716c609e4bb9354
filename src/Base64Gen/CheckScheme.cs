namespace Base64Gen;

/// <summary>How check symbols are worked out from the body of a text.</summary>
#if !GENERATOR
public
#endif
enum CheckScheme
{
    /// <summary>The last digits of the CRC-32 of the body's text, in up to 8 symbols. It is for texts that machines copy.</summary>
    Crc32 = 0,

    /// <summary>
    /// ISO 7064, in 1 or 2 symbols of an alphabet of at least 4. It is for texts that people type: it catches every single
    /// wrong symbol, and with 2 check symbols every swap of neighbours too.
    /// </summary>
    Iso7064 = 1,
}
