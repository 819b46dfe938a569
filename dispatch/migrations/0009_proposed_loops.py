from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("dispatch", "0008_thin_staffing")]

    operations = [migrations.AddField(model_name="proposal", name="loops", field=models.JSONField(default=list))]
