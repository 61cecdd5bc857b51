CREATE VARIABLE IF NOT EXISTS site int;
CREATE SERVICE "api/ping" TYPE 'RAW' AS CALL ping();
CALL ml_add_table_script('v1', 'orders', 'upload_insert', 'INSERT');
CALL ml_add_connection_script('v1', 'begin_upload', 'CALL start()');
CALL ml_add_property('SIS', 'Notifier', 'enable', 'yes');
