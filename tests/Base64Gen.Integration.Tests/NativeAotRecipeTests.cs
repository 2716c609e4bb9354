using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;

namespace Base64Gen.Integration.Tests;

/// <summary>The blocks of docs/integrations.md for Native AOT. The tests in Warnings show what happens without them.</summary>
public class NativeAotRecipeTests
{
    private const string Team = "team_01h455vb4pex5vsknk084sn02q";

    [Fact]
    public void A_context_writes_text_under_its_own_options() =>
        Assert.Equal($"[\"{Team}\"]", JsonSerializer.Serialize([TeamId.Parse(Team)], AppJson.Default.ListTeamId));

    [Fact]
    public async Task A_context_writes_text_under_those_of_the_application()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();

        // snippet: integrations-resolver
        builder.Services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.TypeInfoResolverChain.Insert(0, AppJson.Default);
            json.SerializerOptions.Converters.Add(new EncodedIdJsonConverter());
        });
        // end snippet

        await using WebApplication app = builder.Build();
        JsonSerializerOptions options = app.Services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
        Assert.Equal($"\"{Team}\"", JsonSerializer.Serialize(TeamId.Parse(Team), options));
    }

    [Fact]
    public void A_setting_is_bound_as_a_string() => Assert.Equal(
        TeamId.Parse(Team),
        new ConfigurationBuilder().AddInMemoryCollection([new("Owner", Team)]).Build().Get<Settings>()?.OwnerId);
}

// snippet: integrations-context
[JsonSourceGenerationOptions(Converters = [typeof(EncodedIdJsonConverter)])]
[JsonSerializable(typeof(List<TeamId>))]
sealed partial class AppJson : JsonSerializerContext;
// end snippet

// snippet: integrations-parsable
[Alphabet(Preset.TypeId), EncodedId(Prefix = "team_")]
public readonly partial record struct TeamId(Guid Value) : IParsable<TeamId>;
// end snippet

// snippet: integrations-settings
sealed class Settings
{
    public string Owner { get; set; } = "";

    public TeamId OwnerId => TeamId.Parse(Owner);
}
// end snippet
