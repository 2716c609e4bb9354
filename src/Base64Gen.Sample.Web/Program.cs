using Base64Gen.Sample.Web;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.EntityFrameworkCore;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
string connection = builder.Configuration.GetConnectionString("Shop") ?? "Data Source=shop.db";

// snippet: integrations-calls
builder.Services.AddDbContext<Shop>(options => options.UseSqlite(connection).UseEncodedIds());
builder.Services.AddOpenApi(options => options.AddEncodedIds());
// end snippet

// A body that lacks a member is a bad request.
builder.Services.ConfigureHttpJsonOptions(json =>
{
    json.SerializerOptions.RespectRequiredConstructorParameters = true;
    json.SerializerOptions.RespectNullableAnnotations = true;
});

WebApplication app = builder.Build();
using (IServiceScope scope = app.Services.CreateScope())
    scope.ServiceProvider.GetRequiredService<Shop>().Database.EnsureCreated();

app.MapOpenApi();
app.MapPost("/users", Endpoints.SignUp);
app.MapPost("/products", Endpoints.AddProduct);
app.MapPost("/orders", Endpoints.PlaceOrder);
app.MapGet("/orders", Endpoints.ListOrders);
app.MapGet("/orders/{id}", Endpoints.GetOrder);
app.Run();
