using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Base64Gen.CompilerServices;

/// <summary>A generic id makes its own converter, since Native AOT cannot by reflection. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IJsonConverterSource
{
    /// <summary>The <see cref="EncodedIdJsonConverter{T}"/> of this type.</summary>
    JsonConverter CreateJsonConverter();
}
